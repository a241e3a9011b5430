#ifndef _UCHAR_H
#define _UCHAR_H

#include <bits/base.h>
#include <bits/mbstate.h>

#if __STDC_VERSION__ > 201710L
#define __STDC_VERSION_UCHAR_H__ 202311L
#endif

#if __STDC_VERSION__ > 201710L
typedef unsigned char char8_t;
#endif
typedef unsigned short char16_t;
typedef unsigned char32_t;

size_t mbrtoc16(char16_t *__restrict, const char *__restrict, size_t, mbstate_t *__restrict);
size_t mbrtoc32(char32_t *__restrict, const char *__restrict, size_t, mbstate_t *__restrict);
size_t c16rtomb(char *__restrict, char16_t, mbstate_t *__restrict);
size_t c32rtomb(char *__restrict, char32_t, mbstate_t *__restrict);

#ifdef __WEIR_C23
size_t mbrtoc8(unsigned char *__restrict, const char *__restrict, size_t, mbstate_t *__restrict);
size_t c8rtomb(char *__restrict, unsigned char, mbstate_t *__restrict);
#endif

#endif
