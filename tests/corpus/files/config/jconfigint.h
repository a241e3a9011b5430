#define BUILD ""
#define PACKAGE_NAME "libjpeg-turbo"
#define VERSION ""
#define INLINE inline __attribute__((always_inline))
#define THREAD_LOCAL
#define FALLTHROUGH
#define SIZEOF_SIZE_T __SIZEOF_SIZE_T__
#define HAVE_BUILTIN_CTZL
