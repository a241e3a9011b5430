/* What Lua and bzip2 call and wasi-libc lacks. Each just fails. */
#define L_tmpnam 1
#define LUA_TMPNAMBUFSIZE 1
#define lua_tmpnam(buffer, error) ((error) = 1)
#define tmpfile missing_tmpfile
#define system missing_system
#define fchmod missing_fchmod
#define fchown missing_fchown

struct _IO_FILE;
__attribute__((weak)) struct _IO_FILE *tmpfile(void) { return 0; }
__attribute__((weak)) int system(const char *command) { return -1; }
__attribute__((weak)) int fchmod(int file, unsigned mode) { return -1; }
__attribute__((weak)) int fchown(int file, unsigned owner, unsigned group) { return -1; }
