/* The Trivial File Transfer Protocol, RFC 1350. */
#ifndef _ARPA_TFTP_H
#define _ARPA_TFTP_H

#define SEGSIZE 512
#define RRQ 1
#define WRQ 2
#define DATA 3
#define ACK 4
#define ERROR 5

#define EUNDEF 0
#define ENOTFOUND 1
#define EACCESS 2
#define ENOSPACE 3
#define EBADOP 4
#define EBADID 5
#define EEXISTS 6
#define ENOUSER 7

struct tftphdr {
    short th_opcode;
    union {
        unsigned short th_block;
        short th_code;
        char th_stuff[1];
    };
    union {
        char th_data[1], th_msg[1];
    };
};

#endif
