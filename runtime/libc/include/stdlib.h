#ifndef _STDLIB_H
#define _STDLIB_H

#include <bits/base.h>
#include <bits/wchar.h>

#if __STDC_VERSION__ > 201710L
#define __STDC_VERSION_STDLIB_H__ 202311L
#endif

#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1
#define RAND_MAX 0x7fffffff
#define MB_CUR_MAX (__ctype_get_mb_cur_max())

typedef struct {
    int quot, rem;
} div_t;

typedef struct {
    long quot, rem;
} ldiv_t;

typedef struct {
    long long quot, rem;
} lldiv_t;

double atof(const char *);
int atoi(const char *);
long atol(const char *);
long long atoll(const char *);
float strtof(const char *__restrict, char **__restrict);
double strtod(const char *__restrict, char **__restrict);
long double strtold(const char *__restrict, char **__restrict);
long strtol(const char *__restrict, char **__restrict, int) __WEIR_REVISED(strtol);
long long strtoll(const char *__restrict, char **__restrict, int) __WEIR_REVISED(strtoll);
unsigned long strtoul(const char *__restrict, char **__restrict, int) __WEIR_REVISED(strtoul);
unsigned long long strtoull(const char *__restrict, char **__restrict, int)
    __WEIR_REVISED(strtoull);

int rand(void);
void srand(unsigned);

void *malloc(size_t) __attribute__((__malloc__));
void *calloc(size_t, size_t) __attribute__((__malloc__));
void *aligned_alloc(size_t, size_t) __attribute__((__malloc__));
void *realloc(void *, size_t);
void free(void *);

void abort(void) __WEIR_NORETURN;
void exit(int) __WEIR_NORETURN;
void quick_exit(int) __WEIR_NORETURN;
void _Exit(int) __WEIR_NORETURN;
int atexit(void (*)(void));
int at_quick_exit(void (*)(void));
char *getenv(const char *);
int system(const char *);

void *bsearch(const void *, const void *, size_t, size_t, int (*)(const void *, const void *));
void qsort(void *, size_t, size_t, int (*)(const void *, const void *));

int abs(int);
long labs(long);
long long llabs(long long);
div_t div(int, int);
ldiv_t ldiv(long, long);
lldiv_t lldiv(long long, long long);

size_t __ctype_get_mb_cur_max(void);
int mblen(const char *, size_t);
int mbtowc(wchar_t *__restrict, const char *__restrict, size_t);
int wctomb(char *, wchar_t);
size_t mbstowcs(wchar_t *__restrict, const char *__restrict, size_t);
size_t wcstombs(char *__restrict, const wchar_t *__restrict, size_t);

#ifdef __WEIR_C23
void free_sized(void *, size_t);
void free_aligned_sized(void *, size_t, size_t);
size_t memalignment(const void *);
int strfromd(char *__restrict, size_t, const char *__restrict, double);
int strfromf(char *__restrict, size_t, const char *__restrict, float);
int strfroml(char *__restrict, size_t, const char *__restrict, long double);
#endif

#if __STDC_VERSION__ > 201710L
#define ONCE_FLAG_INIT 0
typedef int once_flag;
void call_once(once_flag *, void (*)(void));
#endif

#ifdef __WEIR_POSIX
#include <alloca.h>
#include <bits/locale.h>
#include <bits/wait.h>
#include <sys/types.h>

int posix_memalign(void **, size_t, size_t);
void *reallocarray(void *, size_t, size_t);
char *secure_getenv(const char *);
int setenv(const char *, const char *, int);
int unsetenv(const char *);
int putenv(char *);
int clearenv(void);
int mkstemp(char *);
int mkstemps(char *, int);
int mkostemp(char *, int);
int mkostemps(char *, int, int);
char *mkdtemp(char *);
char *mktemp(char *);
int posix_openpt(int);
int grantpt(int);
int unlockpt(int);
char *ptsname(int);
int ptsname_r(int, char *, size_t);
char *realpath(const char *__restrict, char *__restrict);

float strtof_l(const char *__restrict, char **__restrict, locale_t);
double strtod_l(const char *__restrict, char **__restrict, locale_t);
long double strtold_l(const char *__restrict, char **__restrict, locale_t);
long a64l(const char *);
char *l64a(long);
char *ecvt(double, int, int *__restrict, int *__restrict);
char *fcvt(double, int, int *__restrict, int *__restrict);
char *gcvt(double, int, char *);
int getsubopt(char **, char *const *, char **);

int rand_r(unsigned *);
long random(void);
void srandom(unsigned);
char *initstate(unsigned, char *, size_t);
char *setstate(char *);
double drand48(void);
double erand48(unsigned short[3]);
long lrand48(void);
long nrand48(unsigned short[3]);
long mrand48(void);
long jrand48(unsigned short[3]);
void srand48(long);
unsigned short *seed48(unsigned short[3]);
void lcong48(unsigned short[7]);
unsigned arc4random(void);
unsigned arc4random_uniform(unsigned);
void arc4random_buf(void *, size_t);
#endif

#if defined(_GNU_SOURCE) || _POSIX_C_SOURCE - 0 >= 202405L || _XOPEN_SOURCE - 0 >= 800
void qsort_r(void *, size_t, size_t, int (*)(const void *, const void *, void *), void *);
#endif

#include <bits/generic.h>
#ifdef __like
#define bsearch(key, s, ...) __like(void, s, bsearch(key, s, __VA_ARGS__))
#endif

#endif
