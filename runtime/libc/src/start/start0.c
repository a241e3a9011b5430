#include "start/start.h"

int main(void);

void __start0(void)
{
    __wasm_call_ctors();
    exit(main());
}
