#ifndef _MATH_H
#define _MATH_H

#include <bits/base.h>

#if __STDC_VERSION__ > 201710L
#define __STDC_VERSION_MATH_H__ 202311L
#endif

typedef float float_t;
typedef double double_t;

#define HUGE_VAL __builtin_huge_val()
#define HUGE_VALF __builtin_huge_valf()
#define HUGE_VALL __builtin_huge_vall()
#define INFINITY __builtin_inff()
#define NAN __builtin_nanf("")

#define FP_NAN 0
#define FP_INFINITE 1
#define FP_ZERO 2
#define FP_SUBNORMAL 3
#define FP_NORMAL 4
#define FP_ILOGB0 (-2147483647 - 1)
#define FP_ILOGBNAN (-2147483647 - 1)

/* Errors show only in the result: wasm has no exception flags, and errno is left alone. */
#define MATH_ERRNO 1
#define MATH_ERREXCEPT 2
#define math_errhandling 0

#define fpclassify(x) __builtin_fpclassify(FP_NAN, FP_INFINITE, FP_NORMAL, FP_SUBNORMAL, FP_ZERO, x)
#define isfinite(x) __builtin_isfinite(x)
#define isinf(x) __builtin_isinf(x)
#define isnan(x) __builtin_isnan(x)
#define isnormal(x) __builtin_isnormal(x)
#define signbit(x) __builtin_signbit(x)
#define isgreater(x, y) __builtin_isgreater(x, y)
#define isgreaterequal(x, y) __builtin_isgreaterequal(x, y)
#define isless(x, y) __builtin_isless(x, y)
#define islessequal(x, y) __builtin_islessequal(x, y)
#define islessgreater(x, y) __builtin_islessgreater(x, y)
#define isunordered(x, y) __builtin_isunordered(x, y)

double acos(double);
float acosf(float);
long double acosl(long double);
double asin(double);
float asinf(float);
long double asinl(long double);
double atan(double);
float atanf(float);
long double atanl(long double);
double cos(double);
float cosf(float);
long double cosl(long double);
double sin(double);
float sinf(float);
long double sinl(long double);
double tan(double);
float tanf(float);
long double tanl(long double);
double acosh(double);
float acoshf(float);
long double acoshl(long double);
double asinh(double);
float asinhf(float);
long double asinhl(long double);
double atanh(double);
float atanhf(float);
long double atanhl(long double);
double cosh(double);
float coshf(float);
long double coshl(long double);
double sinh(double);
float sinhf(float);
long double sinhl(long double);
double tanh(double);
float tanhf(float);
long double tanhl(long double);
double exp(double);
float expf(float);
long double expl(long double);
double exp2(double);
float exp2f(float);
long double exp2l(long double);
double expm1(double);
float expm1f(float);
long double expm1l(long double);
double log(double);
float logf(float);
long double logl(long double);
double log10(double);
float log10f(float);
long double log10l(long double);
double log1p(double);
float log1pf(float);
long double log1pl(long double);
double log2(double);
float log2f(float);
long double log2l(long double);
double logb(double);
float logbf(float);
long double logbl(long double);
double cbrt(double);
float cbrtf(float);
long double cbrtl(long double);
double fabs(double);
float fabsf(float);
long double fabsl(long double);
double sqrt(double);
float sqrtf(float);
long double sqrtl(long double);
double erf(double);
float erff(float);
long double erfl(long double);
double erfc(double);
float erfcf(float);
long double erfcl(long double);
double lgamma(double);
float lgammaf(float);
long double lgammal(long double);
double tgamma(double);
float tgammaf(float);
long double tgammal(long double);
double ceil(double);
float ceilf(float);
long double ceill(long double);
double floor(double);
float floorf(float);
long double floorl(long double);
double nearbyint(double);
float nearbyintf(float);
long double nearbyintl(long double);
double rint(double);
float rintf(float);
long double rintl(long double);
double round(double);
float roundf(float);
long double roundl(long double);
double trunc(double);
float truncf(float);
long double truncl(long double);
double atan2(double, double);
float atan2f(float, float);
long double atan2l(long double, long double);
double hypot(double, double);
float hypotf(float, float);
long double hypotl(long double, long double);
double pow(double, double);
float powf(float, float);
long double powl(long double, long double);
double fmod(double, double);
float fmodf(float, float);
long double fmodl(long double, long double);
double remainder(double, double);
float remainderf(float, float);
long double remainderl(long double, long double);
double copysign(double, double);
float copysignf(float, float);
long double copysignl(long double, long double);
double nextafter(double, double);
float nextafterf(float, float);
long double nextafterl(long double, long double);
double fdim(double, double);
float fdimf(float, float);
long double fdiml(long double, long double);
double fmax(double, double);
float fmaxf(float, float);
long double fmaxl(long double, long double);
double fmin(double, double);
float fminf(float, float);
long double fminl(long double, long double);
double frexp(double, int *);
float frexpf(float, int *);
long double frexpl(long double, int *);
int ilogb(double);
int ilogbf(float);
int ilogbl(long double);
double ldexp(double, int);
float ldexpf(float, int);
long double ldexpl(long double, int);
double modf(double, double *);
float modff(float, float *);
long double modfl(long double, long double *);
double scalbn(double, int);
float scalbnf(float, int);
long double scalbnl(long double, int);
double scalbln(double, long);
float scalblnf(float, long);
long double scalblnl(long double, long);
long lrint(double);
long lrintf(float);
long lrintl(long double);
long long llrint(double);
long long llrintf(float);
long long llrintl(long double);
long lround(double);
long lroundf(float);
long lroundl(long double);
long long llround(double);
long long llroundf(float);
long long llroundl(long double);
double remquo(double, double, int *);
float remquof(float, float, int *);
long double remquol(long double, long double, int *);
double nan(const char *);
float nanf(const char *);
long double nanl(const char *);
double nexttoward(double, long double);
float nexttowardf(float, long double);
long double nexttowardl(long double, long double);
double fma(double, double, double);
float fmaf(float, float, float);
long double fmal(long double, long double, long double);

#ifdef __WEIR_POSIX
#define M_E 2.71828182845904523536
#define M_LOG2E 1.44269504088896340736
#define M_LOG10E 0.434294481903251827651
#define M_LN2 0.693147180559945309417
#define M_LN10 2.30258509299404568402
#define M_PI 3.14159265358979323846
#define M_PI_2 1.57079632679489661923
#define M_PI_4 0.785398163397448309616
#define M_1_PI 0.318309886183790671538
#define M_2_PI 0.636619772367581343076
#define M_2_SQRTPI 1.12837916709551257390
#define M_SQRT2 1.41421356237309504880
#define M_SQRT1_2 0.707106781186547524401
#define MAXFLOAT 3.40282346638528859812e+38F

extern int signgam;
double lgamma_r(double, int *);
float lgammaf_r(float, int *);
long double lgammal_r(long double, int *);
int finite(double);
int finitef(float);
double j0(double);
float j0f(float);
double j1(double);
float j1f(float);
double jn(int, double);
float jnf(int, float);
double y0(double);
float y0f(float);
double y1(double);
float y1f(float);
double yn(int, double);
float ynf(int, float);
double drem(double, double);
float dremf(float, float);
double scalb(double, double);
float scalbf(float, float);
double significand(double);
float significandf(float);
#endif

#ifdef __WEIR_C23
#define FP_LLOGB0 (-2147483647L - 1)
#define FP_LLOGBNAN (-2147483647L - 1)
#define FP_INT_UPWARD 0
#define FP_INT_DOWNWARD 1
#define FP_INT_TOWARDZERO 2
#define FP_INT_TONEARESTFROMZERO 3
#define FP_INT_TONEAREST 4

#define iscanonical(x) ((void)(x), 1)
#define iseqsig(x, y) ((x) == (y))
#define issubnormal(x) (fpclassify(x) == FP_SUBNORMAL)
#define iszero(x) ((x) == 0)
#define issignaling(x) \
    _Generic((x), float: __issignalingf, long double: __issignalingl, default: __issignaling)(x)

#define __MATH_C23(__real, __suffix)                      \
    __real acospi##__suffix(__real);                      \
    __real asinpi##__suffix(__real);                      \
    __real atanpi##__suffix(__real);                      \
    __real cospi##__suffix(__real);                       \
    __real sinpi##__suffix(__real);                       \
    __real tanpi##__suffix(__real);                       \
    __real exp10m1##__suffix(__real);                     \
    __real exp2m1##__suffix(__real);                      \
    __real log10p1##__suffix(__real);                     \
    __real log2p1##__suffix(__real);                      \
    __real logp1##__suffix(__real);                       \
    __real rsqrt##__suffix(__real);                       \
    __real nextup##__suffix(__real);                      \
    __real nextdown##__suffix(__real);                    \
    __real atan2pi##__suffix(__real, __real);             \
    __real powr##__suffix(__real, __real);                \
    __real fmaximum##__suffix(__real, __real);            \
    __real fmaximum_mag##__suffix(__real, __real);        \
    __real fmaximum_num##__suffix(__real, __real);        \
    __real fmaximum_mag_num##__suffix(__real, __real);    \
    __real fminimum##__suffix(__real, __real);            \
    __real fminimum_mag##__suffix(__real, __real);        \
    __real fminimum_num##__suffix(__real, __real);        \
    __real fminimum_mag_num##__suffix(__real, __real);    \
    __real compoundn##__suffix(__real, long long);        \
    __real pown##__suffix(__real, long long);             \
    __real rootn##__suffix(__real, long long);            \
    __real fromfp##__suffix(__real, int, unsigned);       \
    __real fromfpx##__suffix(__real, int, unsigned);      \
    __real ufromfp##__suffix(__real, int, unsigned);      \
    __real ufromfpx##__suffix(__real, int, unsigned);     \
    long llogb##__suffix(__real);                         \
    int canonicalize##__suffix(__real *, const __real *); \
    int __issignaling##__suffix(__real);

__MATH_C23(double, )
__MATH_C23(float, f)
__MATH_C23(long double, l)

float fadd(double, double);
float faddl(long double, long double);
double daddl(long double, long double);
float fsub(double, double);
float fsubl(long double, long double);
double dsubl(long double, long double);
float fmul(double, double);
float fmull(long double, long double);
double dmull(long double, long double);
float fdiv(double, double);
float fdivl(long double, long double);
double ddivl(long double, long double);
float fsqrt(double);
float fsqrtl(long double);
double dsqrtl(long double);
float ffma(double, double, double);
float ffmal(long double, long double, long double);
double dfmal(long double, long double, long double);

double exp10(double);
float exp10f(float);
long double exp10l(long double);
double roundeven(double);
float roundevenf(float);
long double roundevenl(long double);
void sincos(double, double *, double *);
void sincosf(float, float *, float *);
void sincosl(long double, long double *, long double *);
#endif

#ifdef _GNU_SOURCE
double pow10(double);
float pow10f(float);
long double pow10l(long double);
#endif

/* POSIX.1-2024 added these, which older programs define for themselves. */
#if _XOPEN_SOURCE - 0 >= 800
#define M_EGAMMA 0.577215664901532860607
#define M_PHI 1.61803398874989484820
#define M_1_SQRTPI 0.564189583547756286948
#define M_SQRT3 1.73205080756887729353
#define M_SQRT1_3 0.577350269189625764509
#define M_EGAMMAl 0.5772156649015328606065120900824024310L
#define M_PHIl 1.618033988749894848204586834365638118L
#define M_1_SQRTPIl 0.5641895835477562869480794515607725858L
#define M_SQRT3l 1.732050807568877293527446341505872367L
#define M_SQRT1_3l 0.5773502691896257645091487805019574556L
#endif
#if _XOPEN_SOURCE - 0 >= 800 || defined(_GNU_SOURCE)
#define M_El 2.718281828459045235360287471352662498L
#define M_LOG2El 1.442695040888963407359924681001892137L
#define M_LOG10El 0.4342944819032518276511289189166050823L
#define M_LN2l 0.6931471805599453094172321214581765681L
#define M_LN10l 2.302585092994045684017991454684364208L
#define M_PIl 3.141592653589793238462643383279502884L
#define M_PI_2l 1.570796326794896619231321691639751442L
#define M_PI_4l 0.7853981633974483096156608458198757210L
#define M_1_PIl 0.3183098861837906715377675267450287241L
#define M_2_PIl 0.6366197723675813430755350534900574481L
#define M_2_SQRTPIl 1.128379167095512573896158903121545172L
#define M_SQRT2l 1.414213562373095048801688724209698079L
#define M_SQRT1_2l 0.7071067811865475244008443621048490393L
#endif

#endif
