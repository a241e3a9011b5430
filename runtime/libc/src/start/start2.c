#include "start/start.h"

int main(int argc, char **argv);

void __start2(void)
{
    __wasm_call_ctors();
    int argc;
    char **argv = __arguments(&argc);
    exit(main(argc, argv));
}
