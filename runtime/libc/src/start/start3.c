#include "start/start.h"

int main(int argc, char **argv, char **envp);
extern char **environ;

void __start3(void)
{
    __wasm_call_ctors();
    int argc;
    char **argv = __arguments(&argc);
    exit(main(argc, argv, environ));
}
