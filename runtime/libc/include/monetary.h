#ifndef _MONETARY_H
#define _MONETARY_H

#include <bits/base.h>
#include <bits/locale.h>
#include <bits/offset.h>

ssize_t strfmon(char *__restrict, size_t, const char *__restrict, ...);
ssize_t strfmon_l(char *__restrict, size_t, locale_t, const char *__restrict, ...);

#endif
