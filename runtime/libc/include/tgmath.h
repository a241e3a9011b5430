#ifndef _TGMATH_H
#define _TGMATH_H

#include <complex.h>
#include <math.h>

#if __STDC_VERSION__ > 201710L
#define __STDC_VERSION_TGMATH_H__ 202311L
#endif

/* A zero of the type that an argument counts as: integers count as double. Adding several gives
 * their common type. */
#define __tg(x)                                        \
    _Generic((x),                                      \
        float: 0.0f,                                   \
        long double: 0.0L,                             \
        float _Complex: (float _Complex)0,             \
        double _Complex: (double _Complex)0,           \
        long double _Complex: (long double _Complex)0, \
        default: 0.0)

#define __tg_real(zero, name) _Generic(zero, float: name##f, double: name, long double: name##l)
#define __tg_either(zero, name, cname) \
    _Generic(zero,                     \
        float: name##f,                \
        double: name,                  \
        long double: name##l,          \
        float _Complex: cname##f,      \
        double _Complex: cname,        \
        long double _Complex: cname##l)

#define acos(x) __tg_either(__tg(x), acos, cacos)(x)
#define asin(x) __tg_either(__tg(x), asin, casin)(x)
#define atan(x) __tg_either(__tg(x), atan, catan)(x)
#define acosh(x) __tg_either(__tg(x), acosh, cacosh)(x)
#define asinh(x) __tg_either(__tg(x), asinh, casinh)(x)
#define atanh(x) __tg_either(__tg(x), atanh, catanh)(x)
#define cos(x) __tg_either(__tg(x), cos, ccos)(x)
#define sin(x) __tg_either(__tg(x), sin, csin)(x)
#define tan(x) __tg_either(__tg(x), tan, ctan)(x)
#define cosh(x) __tg_either(__tg(x), cosh, ccosh)(x)
#define sinh(x) __tg_either(__tg(x), sinh, csinh)(x)
#define tanh(x) __tg_either(__tg(x), tanh, ctanh)(x)
#define exp(x) __tg_either(__tg(x), exp, cexp)(x)
#define log(x) __tg_either(__tg(x), log, clog)(x)
#define sqrt(x) __tg_either(__tg(x), sqrt, csqrt)(x)
#define fabs(x) __tg_either(__tg(x), fabs, cabs)(x)
#define pow(x, y) __tg_either(__tg(x) + __tg(y), pow, cpow)(x, y)

#define carg(x) __tg_either(__tg(x), carg, carg)(x)
#define cimag(x) __tg_either(__tg(x), cimag, cimag)(x)
#define conj(x) __tg_either(__tg(x), conj, conj)(x)
#define cproj(x) __tg_either(__tg(x), cproj, cproj)(x)
#define creal(x) __tg_either(__tg(x), creal, creal)(x)

#define exp2(x) __tg_real(__tg(x), exp2)(x)
#define expm1(x) __tg_real(__tg(x), expm1)(x)
#define log10(x) __tg_real(__tg(x), log10)(x)
#define log1p(x) __tg_real(__tg(x), log1p)(x)
#define log2(x) __tg_real(__tg(x), log2)(x)
#define logb(x) __tg_real(__tg(x), logb)(x)
#define cbrt(x) __tg_real(__tg(x), cbrt)(x)
#define erf(x) __tg_real(__tg(x), erf)(x)
#define erfc(x) __tg_real(__tg(x), erfc)(x)
#define lgamma(x) __tg_real(__tg(x), lgamma)(x)
#define tgamma(x) __tg_real(__tg(x), tgamma)(x)
#define ceil(x) __tg_real(__tg(x), ceil)(x)
#define floor(x) __tg_real(__tg(x), floor)(x)
#define nearbyint(x) __tg_real(__tg(x), nearbyint)(x)
#define rint(x) __tg_real(__tg(x), rint)(x)
#define round(x) __tg_real(__tg(x), round)(x)
#define trunc(x) __tg_real(__tg(x), trunc)(x)
#define ilogb(x) __tg_real(__tg(x), ilogb)(x)
#define lrint(x) __tg_real(__tg(x), lrint)(x)
#define llrint(x) __tg_real(__tg(x), llrint)(x)
#define lround(x) __tg_real(__tg(x), lround)(x)
#define llround(x) __tg_real(__tg(x), llround)(x)
#define atan2(x, y) __tg_real(__tg(x) + __tg(y), atan2)(x, y)
#define hypot(x, y) __tg_real(__tg(x) + __tg(y), hypot)(x, y)
#define fmod(x, y) __tg_real(__tg(x) + __tg(y), fmod)(x, y)
#define remainder(x, y) __tg_real(__tg(x) + __tg(y), remainder)(x, y)
#define copysign(x, y) __tg_real(__tg(x) + __tg(y), copysign)(x, y)
#define nextafter(x, y) __tg_real(__tg(x) + __tg(y), nextafter)(x, y)
#define fdim(x, y) __tg_real(__tg(x) + __tg(y), fdim)(x, y)
#define fmax(x, y) __tg_real(__tg(x) + __tg(y), fmax)(x, y)
#define fmin(x, y) __tg_real(__tg(x) + __tg(y), fmin)(x, y)
#define frexp(x, y) __tg_real(__tg(x), frexp)(x, y)
#define ldexp(x, y) __tg_real(__tg(x), ldexp)(x, y)
#define nexttoward(x, y) __tg_real(__tg(x), nexttoward)(x, y)
#define scalbn(x, y) __tg_real(__tg(x), scalbn)(x, y)
#define scalbln(x, y) __tg_real(__tg(x), scalbln)(x, y)
#define remquo(x, y, q) __tg_real(__tg(x) + __tg(y), remquo)(x, y, q)
#define fma(x, y, z) __tg_real(__tg(x) + __tg(y) + __tg(z), fma)(x, y, z)

#ifdef __WEIR_C23
#define acospi(x) __tg_real(__tg(x), acospi)(x)
#define asinpi(x) __tg_real(__tg(x), asinpi)(x)
#define atanpi(x) __tg_real(__tg(x), atanpi)(x)
#define cospi(x) __tg_real(__tg(x), cospi)(x)
#define sinpi(x) __tg_real(__tg(x), sinpi)(x)
#define tanpi(x) __tg_real(__tg(x), tanpi)(x)
#define exp10m1(x) __tg_real(__tg(x), exp10m1)(x)
#define exp2m1(x) __tg_real(__tg(x), exp2m1)(x)
#define log10p1(x) __tg_real(__tg(x), log10p1)(x)
#define log2p1(x) __tg_real(__tg(x), log2p1)(x)
#define logp1(x) __tg_real(__tg(x), logp1)(x)
#define rsqrt(x) __tg_real(__tg(x), rsqrt)(x)
#define nextup(x) __tg_real(__tg(x), nextup)(x)
#define nextdown(x) __tg_real(__tg(x), nextdown)(x)
#define atan2pi(x, y) __tg_real(__tg(x) + __tg(y), atan2pi)(x, y)
#define powr(x, y) __tg_real(__tg(x) + __tg(y), powr)(x, y)
#define fmaximum(x, y) __tg_real(__tg(x) + __tg(y), fmaximum)(x, y)
#define fmaximum_mag(x, y) __tg_real(__tg(x) + __tg(y), fmaximum_mag)(x, y)
#define fmaximum_num(x, y) __tg_real(__tg(x) + __tg(y), fmaximum_num)(x, y)
#define fmaximum_mag_num(x, y) __tg_real(__tg(x) + __tg(y), fmaximum_mag_num)(x, y)
#define fminimum(x, y) __tg_real(__tg(x) + __tg(y), fminimum)(x, y)
#define fminimum_mag(x, y) __tg_real(__tg(x) + __tg(y), fminimum_mag)(x, y)
#define fminimum_num(x, y) __tg_real(__tg(x) + __tg(y), fminimum_num)(x, y)
#define fminimum_mag_num(x, y) __tg_real(__tg(x) + __tg(y), fminimum_mag_num)(x, y)
#define compoundn(x, y) __tg_real(__tg(x), compoundn)(x, y)
#define pown(x, y) __tg_real(__tg(x), pown)(x, y)
#define rootn(x, y) __tg_real(__tg(x), rootn)(x, y)
#define fromfp(x, y, z) __tg_real(__tg(x), fromfp)(x, y, z)
#define fromfpx(x, y, z) __tg_real(__tg(x), fromfpx)(x, y, z)
#define ufromfp(x, y, z) __tg_real(__tg(x), ufromfp)(x, y, z)
#define ufromfpx(x, y, z) __tg_real(__tg(x), ufromfpx)(x, y, z)
#define exp10(x) __tg_real(__tg(x), exp10)(x)
#define roundeven(x) __tg_real(__tg(x), roundeven)(x)
#define llogb(x) __tg_real(__tg(x), llogb)(x)

#define __tg_narrow(zero, name) _Generic(zero, long double: name##l, default: name)
#define fadd(x, y) __tg_narrow(__tg(x) + __tg(y), fadd)(x, y)
#define fsub(x, y) __tg_narrow(__tg(x) + __tg(y), fsub)(x, y)
#define fmul(x, y) __tg_narrow(__tg(x) + __tg(y), fmul)(x, y)
#define fdiv(x, y) __tg_narrow(__tg(x) + __tg(y), fdiv)(x, y)
#define fsqrt(x) __tg_narrow(__tg(x), fsqrt)(x)
#define ffma(x, y, z) __tg_narrow(__tg(x) + __tg(y) + __tg(z), ffma)(x, y, z)
#define dadd(x, y) daddl(x, y)
#define dsub(x, y) dsubl(x, y)
#define dmul(x, y) dmull(x, y)
#define ddiv(x, y) ddivl(x, y)
#define dsqrt(x) dsqrtl(x)
#define dfma(x, y, z) dfmal(x, y, z)
#endif

#endif
