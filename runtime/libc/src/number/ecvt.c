/* The digits of a number, from before printf could give them. */
#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Digits beyond those that tell doubles apart are not given. */
static int limited(int count)
{
    return count < 0 ? 0 : count > DBL_DECIMAL_DIG ? DBL_DECIMAL_DIG : count;
}

static char *not_finite(double x, int *point, int *negative)
{
    *point = *negative = 0;
    return isnan(x) ? "nan" : x < 0 ? "-inf" : "inf";
}

char *ecvt(double x, int count, int *restrict point, int *restrict negative)
{
    static char text[DBL_DECIMAL_DIG + sizeof ".e+308"];
    if (!isfinite(x))
        return not_finite(x, point, negative);
    count = limited(count);
    sprintf(text, "%#.*e", count ? count - 1 : DBL_DECIMAL_DIG - 1, fabs(x));
    *negative = signbit(x) != 0;
    *point = atoi(strchr(text, 'e') + 1) + 1;
    text[1] = text[0];
    text[1 + count] = 0;
    return text + 1;
}

char *fcvt(double x, int count, int *restrict point, int *restrict negative)
{
    static char text[DBL_MAX_10_EXP + DBL_DECIMAL_DIG + sizeof "1."];
    if (!isfinite(x))
        return not_finite(x, point, negative);
    sprintf(text, "%#.*f", limited(count), fabs(x));
    char *dot = strchr(text, '.');
    memmove(dot, dot + 1, strlen(dot));
    char *first = x == 0 ? text : text + strspn(text, "0");
    *negative = signbit(x) != 0;
    *point = dot - first;
    return first;
}

char *gcvt(double x, int count, char *text)
{
    sprintf(text, "%.*g", limited(count), x);
    return text;
}
