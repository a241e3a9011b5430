#include "wide/number.h"

float wcstof(const wchar_t *restrict text, wchar_t **restrict end)
{
    PARSE_COPY(strtof);
}

double wcstod(const wchar_t *restrict text, wchar_t **restrict end)
{
    PARSE_COPY(strtod);
}

long double wcstold(const wchar_t *restrict text, wchar_t **restrict end)
{
    PARSE_COPY(strtold);
}
