#ifndef _ERR_H
#define _ERR_H

#include <bits/base.h>

void warn(const char *, ...) __WEIR_FORMAT(__printf__, 1, 2);
void warnx(const char *, ...) __WEIR_FORMAT(__printf__, 1, 2);
void vwarn(const char *, __builtin_va_list);
void vwarnx(const char *, __builtin_va_list);
void err(int, const char *, ...) __WEIR_FORMAT(__printf__, 2, 3) __WEIR_NORETURN;
void errx(int, const char *, ...) __WEIR_FORMAT(__printf__, 2, 3) __WEIR_NORETURN;
void verr(int, const char *, __builtin_va_list) __WEIR_NORETURN;
void verrx(int, const char *, __builtin_va_list) __WEIR_NORETURN;

#endif
