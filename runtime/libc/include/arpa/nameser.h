/* Messages of the Domain Name System, RFC 1035. There is no resolver. */
#ifndef _ARPA_NAMESER_H
#define _ARPA_NAMESER_H

#include <arpa/nameser_compat.h>
#include <stdint.h>

#define NS_PACKETSZ 512
#define NS_MAXDNAME 1025
#define NS_MAXCDNAME 255
#define NS_MAXLABEL 63
#define NS_HFIXEDSZ 12
#define NS_QFIXEDSZ 4
#define NS_RRFIXEDSZ 10
#define NS_INT32SZ 4
#define NS_INT16SZ 2
#define NS_INT8SZ 1
#define NS_INADDRSZ 4
#define NS_IN6ADDRSZ 16
#define NS_MAXMSG 65535
#define NS_CMPRSFLGS 0xc0
#define NS_DEFAULTPORT 53

typedef enum {
    ns_s_qd, ns_s_zn = 0, ns_s_an, ns_s_pr = 1, ns_s_ns, ns_s_ud = 2, ns_s_ar, ns_s_max
} ns_sect;

typedef enum {
    ns_f_qr, ns_f_opcode, ns_f_aa, ns_f_tc, ns_f_rd, ns_f_ra, ns_f_z, ns_f_ad, ns_f_cd, ns_f_rcode,
    ns_f_max
} ns_flag;

typedef enum {
    ns_o_query, ns_o_iquery, ns_o_status, ns_o_notify = 4, ns_o_update, ns_o_max
} ns_opcode;

typedef enum {
    ns_r_noerror, ns_r_formerr, ns_r_servfail, ns_r_nxdomain, ns_r_notimpl, ns_r_refused,
    ns_r_yxdomain, ns_r_yxrrset, ns_r_nxrrset, ns_r_notauth, ns_r_notzone, ns_r_max,
    ns_r_badvers = 16, ns_r_badsig = 16, ns_r_badkey, ns_r_badtime
} ns_rcode;

typedef enum {
    ns_c_invalid, ns_c_in, ns_c_chaos = 3, ns_c_hs, ns_c_none = 254, ns_c_any, ns_c_max = 65536
} ns_class;

typedef enum {
    ns_t_invalid, ns_t_a = 1, ns_t_ns, ns_t_md, ns_t_mf, ns_t_cname, ns_t_soa, ns_t_mb, ns_t_mg,
    ns_t_mr, ns_t_null, ns_t_wks, ns_t_ptr, ns_t_hinfo, ns_t_minfo, ns_t_mx, ns_t_txt, ns_t_rp,
    ns_t_afsdb, ns_t_x25, ns_t_isdn, ns_t_rt, ns_t_nsap, ns_t_nsap_ptr, ns_t_sig, ns_t_key, ns_t_px,
    ns_t_gpos, ns_t_aaaa, ns_t_loc, ns_t_nxt, ns_t_eid, ns_t_nimloc, ns_t_srv, ns_t_atma,
    ns_t_naptr, ns_t_kx, ns_t_cert, ns_t_a6, ns_t_dname, ns_t_sink, ns_t_opt, ns_t_apl,
    ns_t_tkey = 249, ns_t_tsig, ns_t_ixfr, ns_t_axfr, ns_t_mailb, ns_t_maila, ns_t_any,
    ns_t_max = 65536
} ns_type;

static __inline unsigned ns_get16(const unsigned char *__at)
{
    return __at[0] << 8 | __at[1];
}

static __inline unsigned long ns_get32(const unsigned char *__at)
{
    return (unsigned long)ns_get16(__at) << 16 | ns_get16(__at + 2);
}

static __inline void ns_put16(unsigned __value, unsigned char *__at)
{
    __at[0] = (unsigned char)(__value >> 8);
    __at[1] = (unsigned char)__value;
}

static __inline void ns_put32(unsigned long __value, unsigned char *__at)
{
    ns_put16(__value >> 16, __at);
    ns_put16(__value, __at + 2);
}

#define NS_GET16(to, at) ((to) = ns_get16(at), (void)((at) += 2))
#define NS_PUT16(from, at) (ns_put16(from, at), (void)((at) += 2))
#define NS_GET32(to, at) ((to) = ns_get32(at), (void)((at) += 4))
#define NS_PUT32(from, at) (ns_put32(from, at), (void)((at) += 4))

#endif
