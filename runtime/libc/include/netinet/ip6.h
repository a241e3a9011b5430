/* The headers of IPv6, as RFC 3542 names them. */
#ifndef _NETINET_IP6_H
#define _NETINET_IP6_H

#include <netinet/in.h>

/* The masks and alerts are in the byte order of the network. */
#define IP6F_OFF_MASK 0xf8ff
#define IP6F_RESERVED_MASK 0x0600
#define IP6F_MORE_FRAG 0x0100
#define IP6_ALERT_MLD 0
#define IP6_ALERT_RSVP 0x0100
#define IP6_ALERT_AN 0x0200

#define IP6OPT_TYPE(option) ((option) & 0xc0)
#define IP6OPT_TYPE_SKIP 0
#define IP6OPT_TYPE_DISCARD 0x40
#define IP6OPT_TYPE_FORCEICMP 0x80
#define IP6OPT_TYPE_ICMP 0xc0
#define IP6OPT_PAD1 0
#define IP6OPT_PADN 1
#define IP6OPT_TUNNEL_LIMIT 4
#define IP6OPT_ROUTER_ALERT 5
#define IP6OPT_JUMBO 0xc2
#define IP6OPT_JUMBO_LEN 6

struct ip6_hdr {
    union {
        uint32_t ip6_flow;
        uint8_t ip6_vfc;
    };
    uint16_t ip6_plen;
    uint8_t ip6_nxt;
    union {
        uint8_t ip6_hlim, ip6_hops;
    };
    struct in6_addr ip6_src, ip6_dst;
};

struct ip6_ext {
    uint8_t ip6e_nxt, ip6e_len;
};

struct ip6_hbh {
    uint8_t ip6h_nxt, ip6h_len;
};

struct ip6_dest {
    uint8_t ip6d_nxt, ip6d_len;
};

struct ip6_rthdr {
    uint8_t ip6r_nxt, ip6r_len, ip6r_type, ip6r_segleft;
};

struct ip6_frag {
    uint8_t ip6f_nxt, ip6f_reserved;
    uint16_t ip6f_offlg;
    uint32_t ip6f_ident;
};

struct ip6_opt {
    uint8_t ip6o_type, ip6o_len;
};

struct ip6_opt_jumbo {
    uint8_t ip6oj_type, ip6oj_len, ip6oj_jumbo_len[4];
};

struct ip6_opt_tunnel {
    uint8_t ip6ot_type, ip6ot_len, ip6ot_encap_limit;
};

struct ip6_opt_router {
    uint8_t ip6or_type, ip6or_len, ip6or_value[2];
};

#endif
