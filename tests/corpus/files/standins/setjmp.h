/* Lets clang build Lua. A script that raises an error ends the process. */
typedef int jmp_buf[1];
#define setjmp(buffer) 0
#define longjmp(buffer, value) __builtin_trap()
