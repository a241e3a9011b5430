#ifndef _BITS_VA_LIST_H
#define _BITS_VA_LIST_H

typedef __builtin_va_list va_list;

#endif
