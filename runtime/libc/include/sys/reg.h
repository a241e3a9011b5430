/* WebAssembly has no registers to name. */
#ifndef _SYS_REG_H
#define _SYS_REG_H

#define __WORDSIZE 32

#endif
