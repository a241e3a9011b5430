/* The settings that a terminal starts with. */
#ifndef _SYS_TTYDEFAULTS_H
#define _SYS_TTYDEFAULTS_H

#define CTRL(c) ((c) & 0x1f)

#define CINTR 3
#define CEOF 4
#define CEOT CEOF
#define CDISCARD 15
#define CFLUSH CDISCARD
#define CSTART 17
#define CREPRINT 18
#define CRPRNT CREPRINT
#define CSTOP 19
#define CKILL 21
#define CLNEXT 22
#define CWERASE 23
#define CDSUSP 25
#define CSUSP 26
#define CQUIT 28
#define CERASE 127
#define CEOL 0
#define CBRK CEOL
#define CSTATUS 0
#define CMIN 1
#define CTIME 0

#define TTYDEF_IFLAG (BRKINT | ICRNL | IMAXBEL | ISTRIP | IXANY | IXON)
#define TTYDEF_OFLAG (OPOST | ONLCR)
#define TTYDEF_CFLAG (CREAD | CS7 | HUPCL | PARENB)
#define TTYDEF_LFLAG (ECHO | ECHOCTL | ECHOE | ECHOKE | ICANON | IEXTEN | ISIG)
#define TTYDEF_SPEED B9600

#endif
