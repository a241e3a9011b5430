#ifndef _STRING_H
#define _STRING_H

#include <bits/base.h>

#if __STDC_VERSION__ > 201710L
#define __STDC_VERSION_STRING_H__ 202311L
#endif

void *memcpy(void *__restrict, const void *__restrict, size_t);
void *memmove(void *, const void *, size_t);
void *memset(void *, int, size_t);
int memcmp(const void *, const void *, size_t);
void *memchr(const void *, int, size_t);

size_t strlen(const char *);
char *strcpy(char *__restrict, const char *__restrict);
char *strncpy(char *__restrict, const char *__restrict, size_t);
char *strcat(char *__restrict, const char *__restrict);
char *strncat(char *__restrict, const char *__restrict, size_t);
int strcmp(const char *, const char *);
int strncmp(const char *, const char *, size_t);
int strcoll(const char *, const char *);
size_t strxfrm(char *__restrict, const char *__restrict, size_t);
char *strchr(const char *, int);
char *strrchr(const char *, int);
size_t strspn(const char *, const char *);
size_t strcspn(const char *, const char *);
char *strpbrk(const char *, const char *);
char *strstr(const char *, const char *);
char *strtok(char *__restrict, const char *__restrict);
char *strerror(int);

#if defined(__WEIR_POSIX) || defined(__WEIR_C23)
void *memccpy(void *__restrict, const void *__restrict, int, size_t);
void *memset_explicit(void *, int, size_t);
char *strdup(const char *);
char *strndup(const char *, size_t);
#endif

#ifdef __WEIR_POSIX
#include <strings.h>

void *memmem(const void *, size_t, const void *, size_t);
void *mempcpy(void *, const void *, size_t);
void explicit_bzero(void *, size_t);
void *explicit_memset(void *, int, size_t);
size_t strnlen(const char *, size_t);
char *stpcpy(char *__restrict, const char *__restrict);
char *stpncpy(char *__restrict, const char *__restrict, size_t);
char *strsep(char **, const char *);
char *strtok_r(char *__restrict, const char *__restrict, char **__restrict);
int strerror_r(int, char *, size_t);
char *strsignal(int);
size_t strlcpy(char *, const char *, size_t);
size_t strlcat(char *, const char *, size_t);
char *strchrnul(const char *, int);
char *strcasestr(const char *, const char *);
int strcoll_l(const char *, const char *, locale_t);
size_t strxfrm_l(char *__restrict, const char *__restrict, size_t, locale_t);
char *strerror_l(int, locale_t);
#endif

#ifdef _GNU_SOURCE
void *memrchr(const void *, int, size_t);
int strverscmp(const char *, const char *);
#endif

#include <bits/generic.h>
#ifdef __like
#define memchr(s, ...) __like(void, s, memchr(s, __VA_ARGS__))
#define strchr(s, ...) __like(char, s, strchr(s, __VA_ARGS__))
#define strpbrk(s, ...) __like(char, s, strpbrk(s, __VA_ARGS__))
#define strrchr(s, ...) __like(char, s, strrchr(s, __VA_ARGS__))
#define strstr(s, ...) __like(char, s, strstr(s, __VA_ARGS__))
#endif

#endif
