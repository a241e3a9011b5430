#ifndef _STDIO_H
#define _STDIO_H

#include <bits/base.h>
#include <bits/file.h>
#include <bits/seek.h>

#if __STDC_VERSION__ > 201710L
#define __STDC_VERSION_STDIO_H__ 202311L
#define _PRINTF_NAN_LEN_MAX 4
#endif

#define EOF (-1)
#define BUFSIZ 1024
#define FILENAME_MAX 4096
#define FOPEN_MAX 1000
#define L_tmpnam 256
#define TMP_MAX 10000
#define _IOFBF 0
#define _IOLBF 1
#define _IONBF 2

typedef struct {
    long long __offset, __reserved;
} fpos_t;

extern FILE *const stdin;
extern FILE *const stdout;
extern FILE *const stderr;
#define stdin stdin
#define stdout stdout
#define stderr stderr

int remove(const char *);
int rename(const char *, const char *);
FILE *tmpfile(void);
char *tmpnam(char *);

FILE *fopen(const char *__restrict, const char *__restrict);
FILE *freopen(const char *__restrict, const char *__restrict, FILE *__restrict);
int fclose(FILE *);
int fflush(FILE *);
void setbuf(FILE *__restrict, char *__restrict);
int setvbuf(FILE *__restrict, char *__restrict, int, size_t);

int printf(const char *__restrict, ...) __WEIR_FORMAT(__printf__, 1, 2);
int fprintf(FILE *__restrict, const char *__restrict, ...) __WEIR_FORMAT(__printf__, 2, 3);
int sprintf(char *__restrict, const char *__restrict, ...) __WEIR_FORMAT(__printf__, 2, 3);
int snprintf(char *__restrict, size_t, const char *__restrict, ...) __WEIR_FORMAT(__printf__, 3, 4);
int vprintf(const char *__restrict, __builtin_va_list);
int vfprintf(FILE *__restrict, const char *__restrict, __builtin_va_list);
int vsprintf(char *__restrict, const char *__restrict, __builtin_va_list);
int vsnprintf(char *__restrict, size_t, const char *__restrict, __builtin_va_list);

int scanf(const char *__restrict, ...) __WEIR_REVISED(scanf) __WEIR_FORMAT(__scanf__, 1, 2);
int fscanf(FILE *__restrict, const char *__restrict, ...)
    __WEIR_REVISED(fscanf) __WEIR_FORMAT(__scanf__, 2, 3);
int sscanf(const char *__restrict, const char *__restrict, ...)
    __WEIR_REVISED(sscanf) __WEIR_FORMAT(__scanf__, 2, 3);
int vscanf(const char *__restrict, __builtin_va_list) __WEIR_REVISED(vscanf);
int vfscanf(FILE *__restrict, const char *__restrict, __builtin_va_list) __WEIR_REVISED(vfscanf);
int vsscanf(const char *__restrict, const char *__restrict, __builtin_va_list)
    __WEIR_REVISED(vsscanf);

int fgetc(FILE *);
int getc(FILE *);
int getchar(void);
int ungetc(int, FILE *);
char *fgets(char *__restrict, int, FILE *__restrict);
size_t fread(void *__restrict, size_t, size_t, FILE *__restrict);
#if __STDC_VERSION__ < 201112L
char *gets(char *);
#endif

int fputc(int, FILE *);
int putc(int, FILE *);
int putchar(int);
int fputs(const char *__restrict, FILE *__restrict);
int puts(const char *);
size_t fwrite(const void *__restrict, size_t, size_t, FILE *__restrict);

int fgetpos(FILE *__restrict, fpos_t *__restrict);
int fsetpos(FILE *, const fpos_t *);
int fseek(FILE *, long, int);
long ftell(FILE *);
void rewind(FILE *);

void clearerr(FILE *);
int feof(FILE *);
int ferror(FILE *);
void perror(const char *);

#ifdef __WEIR_POSIX
#include <bits/offset.h>
#include <bits/va_list.h>

#define L_ctermid 16
#define P_tmpdir "/tmp"

FILE *fdopen(int, const char *);
FILE *fmemopen(void *__restrict, size_t, const char *__restrict);
FILE *open_memstream(char **, size_t *);
FILE *popen(const char *, const char *);
int pclose(FILE *);
char *ctermid(char *);
int fileno(FILE *);
int fseeko(FILE *, off_t, int);
off_t ftello(FILE *);
int renameat(int, const char *, int, const char *);
void setbuffer(FILE *, char *, size_t);
void setlinebuf(FILE *);

ssize_t getdelim(char **__restrict, size_t *__restrict, int, FILE *__restrict);
ssize_t getline(char **__restrict, size_t *__restrict, FILE *__restrict);
int asprintf(char **, const char *, ...) __WEIR_FORMAT(__printf__, 2, 3);
int dprintf(int, const char *__restrict, ...) __WEIR_FORMAT(__printf__, 2, 3);
int vasprintf(char **, const char *, va_list);
int vdprintf(int, const char *__restrict, va_list);

void flockfile(FILE *);
int ftrylockfile(FILE *);
void funlockfile(FILE *);
int getc_unlocked(FILE *);
int getchar_unlocked(void);
int fgetc_unlocked(FILE *);
int putc_unlocked(int, FILE *);
int putchar_unlocked(int);
int fputc_unlocked(int, FILE *);
int fputs_unlocked(const char *, FILE *);
size_t fread_unlocked(void *, size_t, size_t, FILE *);
size_t fwrite_unlocked(const void *, size_t, size_t, FILE *);
void clearerr_unlocked(FILE *);
int feof_unlocked(FILE *);
int ferror_unlocked(FILE *);
int fflush_unlocked(FILE *);
int fileno_unlocked(FILE *);
char *fgets_unlocked(char *, int, FILE *);

char *fgetln(FILE *, size_t *);
int fpurge(FILE *);
int getw(FILE *);
int putw(int, FILE *);
#endif

#ifdef _GNU_SOURCE
typedef ssize_t cookie_read_function_t(void *, char *, size_t);
typedef ssize_t cookie_write_function_t(void *, const char *, size_t);
typedef int cookie_seek_function_t(void *, off_t *, int);
typedef int cookie_close_function_t(void *);

typedef struct {
    cookie_read_function_t *read;
    cookie_write_function_t *write;
    cookie_seek_function_t *seek;
    cookie_close_function_t *close;
} cookie_io_functions_t;

FILE *fopencookie(void *, const char *, cookie_io_functions_t);
#endif

#if defined(_LARGEFILE64_SOURCE) || defined(_GNU_SOURCE)
#include <bits/offset.h>

typedef off_t off64_t;
typedef fpos_t fpos64_t;

FILE *fopen64(const char *, const char *);
FILE *freopen64(const char *, const char *, FILE *);
int fseeko64(FILE *, off_t, int);
off_t ftello64(FILE *);
int fgetpos64(FILE *, fpos_t *);
int fsetpos64(FILE *, const fpos_t *);
#endif

#endif
