#ifndef _WCHAR_H
#define _WCHAR_H

#include <bits/base.h>
#include <bits/file.h>
#include <bits/mbstate.h>
#include <bits/wchar.h>

#if __STDC_VERSION__ > 201710L
#define __STDC_VERSION_WCHAR_H__ 202311L
#endif

#define WCHAR_MIN (-2147483647 - 1)
#define WCHAR_MAX 2147483647
#ifdef __WEIR_C23
#define WCHAR_WIDTH 32
#endif

struct tm;

int wprintf(const wchar_t *__restrict, ...);
int fwprintf(FILE *__restrict, const wchar_t *__restrict, ...);
int swprintf(wchar_t *__restrict, size_t, const wchar_t *__restrict, ...);
int vwprintf(const wchar_t *__restrict, __builtin_va_list);
int vfwprintf(FILE *__restrict, const wchar_t *__restrict, __builtin_va_list);
int vswprintf(wchar_t *__restrict, size_t, const wchar_t *__restrict, __builtin_va_list);
int wscanf(const wchar_t *__restrict, ...) __WEIR_REVISED(wscanf);
int fwscanf(FILE *__restrict, const wchar_t *__restrict, ...) __WEIR_REVISED(fwscanf);
int swscanf(const wchar_t *__restrict, const wchar_t *__restrict, ...) __WEIR_REVISED(swscanf);
int vwscanf(const wchar_t *__restrict, __builtin_va_list) __WEIR_REVISED(vwscanf);
int vfwscanf(FILE *__restrict, const wchar_t *__restrict, __builtin_va_list)
    __WEIR_REVISED(vfwscanf);
int vswscanf(const wchar_t *__restrict, const wchar_t *__restrict, __builtin_va_list)
    __WEIR_REVISED(vswscanf);

wint_t fgetwc(FILE *);
wint_t getwc(FILE *);
wint_t getwchar(void);
wint_t ungetwc(wint_t, FILE *);
wchar_t *fgetws(wchar_t *__restrict, int, FILE *__restrict);
wint_t fputwc(wchar_t, FILE *);
wint_t putwc(wchar_t, FILE *);
wint_t putwchar(wchar_t);
int fputws(const wchar_t *__restrict, FILE *__restrict);
int fwide(FILE *, int);

float wcstof(const wchar_t *__restrict, wchar_t **__restrict);
double wcstod(const wchar_t *__restrict, wchar_t **__restrict);
long double wcstold(const wchar_t *__restrict, wchar_t **__restrict);
long wcstol(const wchar_t *__restrict, wchar_t **__restrict, int) __WEIR_REVISED(wcstol);
long long wcstoll(const wchar_t *__restrict, wchar_t **__restrict, int) __WEIR_REVISED(wcstoll);
unsigned long wcstoul(const wchar_t *__restrict, wchar_t **__restrict, int) __WEIR_REVISED(wcstoul);
unsigned long long wcstoull(const wchar_t *__restrict, wchar_t **__restrict, int)
    __WEIR_REVISED(wcstoull);

wchar_t *wmemcpy(wchar_t *__restrict, const wchar_t *__restrict, size_t);
wchar_t *wmemmove(wchar_t *, const wchar_t *, size_t);
wchar_t *wmemset(wchar_t *, wchar_t, size_t);
int wmemcmp(const wchar_t *, const wchar_t *, size_t);
wchar_t *wmemchr(const wchar_t *, wchar_t, size_t);
size_t wcslen(const wchar_t *);
wchar_t *wcscpy(wchar_t *__restrict, const wchar_t *__restrict);
wchar_t *wcsncpy(wchar_t *__restrict, const wchar_t *__restrict, size_t);
wchar_t *wcscat(wchar_t *__restrict, const wchar_t *__restrict);
wchar_t *wcsncat(wchar_t *__restrict, const wchar_t *__restrict, size_t);
int wcscmp(const wchar_t *, const wchar_t *);
int wcsncmp(const wchar_t *, const wchar_t *, size_t);
int wcscoll(const wchar_t *, const wchar_t *);
size_t wcsxfrm(wchar_t *__restrict, const wchar_t *__restrict, size_t);
wchar_t *wcschr(const wchar_t *, wchar_t);
wchar_t *wcsrchr(const wchar_t *, wchar_t);
size_t wcsspn(const wchar_t *, const wchar_t *);
size_t wcscspn(const wchar_t *, const wchar_t *);
wchar_t *wcspbrk(const wchar_t *, const wchar_t *);
wchar_t *wcsstr(const wchar_t *, const wchar_t *);
wchar_t *wcstok(wchar_t *__restrict, const wchar_t *__restrict, wchar_t **__restrict);
size_t wcsftime(wchar_t *__restrict, size_t, const wchar_t *__restrict,
                const struct tm *__restrict);

wint_t btowc(int);
int wctob(wint_t);
int mbsinit(const mbstate_t *);
size_t mbrlen(const char *__restrict, size_t, mbstate_t *__restrict);
size_t mbrtowc(wchar_t *__restrict, const char *__restrict, size_t, mbstate_t *__restrict);
size_t wcrtomb(char *__restrict, wchar_t, mbstate_t *__restrict);
size_t mbsrtowcs(wchar_t *__restrict, const char **__restrict, size_t, mbstate_t *__restrict);
size_t wcsrtombs(char *__restrict, const wchar_t **__restrict, size_t, mbstate_t *__restrict);

#ifdef __WEIR_POSIX
#include <bits/locale.h>
#include <bits/va_list.h>
#ifdef _XOPEN_SOURCE
#include <wctype.h>
#endif

int wcscoll_l(const wchar_t *, const wchar_t *, locale_t);
size_t wcsxfrm_l(wchar_t *__restrict, const wchar_t *__restrict, size_t, locale_t);
int wcscasecmp_l(const wchar_t *, const wchar_t *, locale_t);
int wcsncasecmp_l(const wchar_t *, const wchar_t *, size_t, locale_t);
size_t wcsftime_l(wchar_t *__restrict, size_t, const wchar_t *__restrict,
                  const struct tm *__restrict, locale_t);
float wcstof_l(const wchar_t *__restrict, wchar_t **__restrict, locale_t);
double wcstod_l(const wchar_t *__restrict, wchar_t **__restrict, locale_t);
long double wcstold_l(const wchar_t *__restrict, wchar_t **__restrict, locale_t);

size_t mbsnrtowcs(wchar_t *__restrict, const char **__restrict, size_t, size_t,
                  mbstate_t *__restrict);
size_t wcsnrtombs(char *__restrict, const wchar_t **__restrict, size_t, size_t,
                  mbstate_t *__restrict);
wchar_t *wcpcpy(wchar_t *__restrict, const wchar_t *__restrict);
wchar_t *wcpncpy(wchar_t *__restrict, const wchar_t *__restrict, size_t);
size_t wcslcpy(wchar_t *__restrict, const wchar_t *__restrict, size_t);
size_t wcslcat(wchar_t *__restrict, const wchar_t *__restrict, size_t);
wchar_t *wcswcs(const wchar_t *, const wchar_t *);
size_t wcsnlen(const wchar_t *, size_t);
wchar_t *wcsdup(const wchar_t *);
int wcscasecmp(const wchar_t *, const wchar_t *);
int wcsncasecmp(const wchar_t *, const wchar_t *, size_t);
int wcwidth(wchar_t);
int wcswidth(const wchar_t *, size_t);
FILE *open_wmemstream(wchar_t **, size_t *);
#endif

#ifdef _GNU_SOURCE
wint_t fgetwc_unlocked(FILE *);
wint_t getwc_unlocked(FILE *);
wint_t getwchar_unlocked(void);
wchar_t *fgetws_unlocked(wchar_t *, int, FILE *);
wint_t fputwc_unlocked(wchar_t, FILE *);
wint_t putwc_unlocked(wchar_t, FILE *);
wint_t putwchar_unlocked(wchar_t);
int fputws_unlocked(const wchar_t *, FILE *);
#endif

#include <bits/generic.h>
#ifdef __like
#define wcschr(s, ...) __like(wchar_t, s, wcschr(s, __VA_ARGS__))
#define wcspbrk(s, ...) __like(wchar_t, s, wcspbrk(s, __VA_ARGS__))
#define wcsrchr(s, ...) __like(wchar_t, s, wcsrchr(s, __VA_ARGS__))
#define wcsstr(s, ...) __like(wchar_t, s, wcsstr(s, __VA_ARGS__))
#define wmemchr(s, ...) __like(wchar_t, s, wmemchr(s, __VA_ARGS__))
#endif

#endif
