/* The environment is fixed: rounding is to nearest, and there are no exception flags. */
#define _ISOC23_SOURCE
#include <fenv.h>

int feclearexcept(int exceptions)
{
    return 0;
}

int feraiseexcept(int exceptions)
{
    return exceptions != 0;
}

int fetestexcept(int exceptions)
{
    return 0;
}

int fegetexceptflag(fexcept_t *flags, int exceptions)
{
    *flags = 0;
    return 0;
}

int fesetexceptflag(const fexcept_t *flags, int exceptions)
{
    return 0;
}

int fegetround(void)
{
    return FE_TONEAREST;
}

int fesetround(int mode)
{
    return mode != FE_TONEAREST;
}

int fegetenv(fenv_t *environment)
{
    *environment = (fenv_t){0};
    return 0;
}

int feholdexcept(fenv_t *environment)
{
    return fegetenv(environment);
}

int fesetenv(const fenv_t *environment)
{
    return 0;
}

int feupdateenv(const fenv_t *environment)
{
    return 0;
}

int fegetmode(femode_t *modes)
{
    *modes = (femode_t){0};
    return 0;
}

int fesetmode(const femode_t *modes)
{
    return 0;
}

int fesetexcept(int exceptions)
{
    return exceptions != 0;
}

int fetestexceptflag(const fexcept_t *flags, int exceptions)
{
    return *flags & exceptions;
}
