/* The same functions under the names that they have in C23. */
#define _ISOC23_SOURCE
#include "wide/wscanf.c"
