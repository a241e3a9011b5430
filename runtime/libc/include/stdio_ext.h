/* Questions about a stream that portable code, such as gnulib, otherwise answers by looking inside. */
#ifndef _STDIO_EXT_H
#define _STDIO_EXT_H

#include <stdio.h>

#define FSETLOCKING_QUERY 0
#define FSETLOCKING_INTERNAL 1
#define FSETLOCKING_BYCALLER 2

int __freadable(FILE *);
int __fwritable(FILE *);
int __freading(FILE *);
int __fwriting(FILE *);
int __flbf(FILE *);
size_t __fbufsize(FILE *);
size_t __fpending(FILE *);
size_t __freadahead(FILE *);
int __fpurge(FILE *);
void __fseterr(FILE *);
int __fsetlocking(FILE *, int);

const char *__freadptr(FILE *, size_t *);
void __freadptrinc(FILE *, size_t);
void _flushlbf(void);

#endif
