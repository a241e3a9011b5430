/* In C23 a search of const data gives a pointer to const. Packages declare these functions again,
 * which a macro would break, so the GNU dialects keep the plain ones. */
#ifndef _BITS_GENERIC_H
#define _BITS_GENERIC_H

#if defined __STRICT_ANSI__ && __STDC_VERSION__ >= 202311L
#define __like(T, data, call) \
    ((typeof(_Generic(1 ? (data) : (void *)1, const void *: (const T *)0, default: (T *)0)))(call))
#endif

#endif
