/* The compiler itself defines the macros that describe the library. */
#ifndef _STDC_PREDEF_H
#define _STDC_PREDEF_H

#endif
