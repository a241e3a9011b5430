#ifndef _TIME_H
#define _TIME_H

#include <bits/base.h>
#include <bits/time.h>

#if __STDC_VERSION__ > 201710L
#define __STDC_VERSION_TIME_H__ 202311L
#endif

#define CLOCKS_PER_SEC ((clock_t)1000000000)
#define TIME_UTC 1

struct tm {
    int tm_sec, tm_min, tm_hour;
    int tm_mday, tm_mon, tm_year;
    int tm_wday, tm_yday, tm_isdst;
    int tm_gmtoff;
    const char *tm_zone;
    int __reserved;
};

clock_t clock(void);
time_t time(time_t *);
int timespec_get(struct timespec *, int);
double difftime(time_t, time_t);
time_t mktime(struct tm *);
struct tm *gmtime(const time_t *);
struct tm *localtime(const time_t *);
char *asctime(const struct tm *);
char *ctime(const time_t *);
size_t strftime(char *__restrict, size_t, const char *__restrict, const struct tm *__restrict);

#if defined(__WEIR_POSIX) || defined(__WEIR_C23)
struct tm *gmtime_r(const time_t *__restrict, struct tm *__restrict);
struct tm *localtime_r(const time_t *__restrict, struct tm *__restrict);
time_t timegm(struct tm *);
#endif

#ifdef __WEIR_C23
#define TIME_MONOTONIC 2
#define TIME_ACTIVE 3
#define TIME_THREAD_ACTIVE 4

int timespec_getres(struct timespec *, int);
#endif

#ifdef __WEIR_POSIX
#include <bits/locale.h>

typedef const struct __clockid *clockid_t;

struct __clockid {
    unsigned __id;
};

extern const struct __clockid _CLOCK_REALTIME, _CLOCK_MONOTONIC;
extern const struct __clockid _CLOCK_PROCESS_CPUTIME_ID, _CLOCK_THREAD_CPUTIME_ID;
#define CLOCK_REALTIME (&_CLOCK_REALTIME)
#define CLOCK_MONOTONIC (&_CLOCK_MONOTONIC)
#define CLOCK_MONOTONIC_RAW CLOCK_MONOTONIC
#define CLOCK_PROCESS_CPUTIME_ID (&_CLOCK_PROCESS_CPUTIME_ID)
#define CLOCK_THREAD_CPUTIME_ID (&_CLOCK_THREAD_CPUTIME_ID)
#define TIMER_ABSTIME 1

typedef void *timer_t;

struct sigevent;

struct itimerspec {
    struct timespec it_interval, it_value;
};

/* Nothing can interrupt a program, so timer_create fails with ENOTSUP. */
int timer_create(clockid_t, struct sigevent *__restrict, timer_t *__restrict);
int timer_delete(timer_t);
int timer_getoverrun(timer_t);
int timer_gettime(timer_t, struct itimerspec *);
int timer_settime(timer_t, int, const struct itimerspec *__restrict, struct itimerspec *__restrict);

extern char *tzname[2];
extern long timezone;
extern int daylight;
extern int getdate_err;

int clock_gettime(clockid_t, struct timespec *);
int clock_getres(clockid_t, struct timespec *);
int clock_settime(clockid_t, const struct timespec *);
int clock_getcpuclockid(int, clockid_t *);
int clock_nanosleep(clockid_t, int, const struct timespec *, struct timespec *);
int nanosleep(const struct timespec *, struct timespec *);
char *asctime_r(const struct tm *__restrict, char *__restrict);
char *ctime_r(const time_t *, char *);
char *strptime(const char *__restrict, const char *__restrict, struct tm *__restrict);
size_t strftime_l(char *__restrict, size_t, const char *__restrict, const struct tm *__restrict,
                  locale_t);
void tzset(void);
struct tm *getdate(const char *);
#endif

#ifdef _GNU_SOURCE
int getdate_r(const char *__restrict, struct tm *__restrict);
#endif

#endif
