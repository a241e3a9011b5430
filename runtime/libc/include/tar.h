#ifndef _TAR_H
#define _TAR_H

#define TMAGIC "ustar"
#define TMAGLEN 6
#define TVERSION "00"
#define TVERSLEN 2

#define REGTYPE '0'
#define AREGTYPE '\0'
#define LNKTYPE '1'
#define SYMTYPE '2'
#define CHRTYPE '3'
#define BLKTYPE '4'
#define DIRTYPE '5'
#define FIFOTYPE '6'
#define CONTTYPE '7'

#define TSUID 0x800
#define TSGID 0x400
#define TSVTX 0x200
#define TUREAD 0x100
#define TUWRITE 128
#define TUEXEC 64
#define TGREAD 32
#define TGWRITE 16
#define TGEXEC 8
#define TOREAD 4
#define TOWRITE 2
#define TOEXEC 1

#endif
