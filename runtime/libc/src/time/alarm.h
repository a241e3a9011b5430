/* Nothing can interrupt a module, so an alarm rings only when the program sleeps or reads a clock.
 * The weak functions are null in a program that cannot set one. */
#ifndef TIME_ALARM_H
#define TIME_ALARM_H

/* The nanoseconds until the alarm is due, or -1 if none is set. */
__attribute__((weak)) long long __time_to_alarm(void);

/* Raises SIGALRM if it is due, and reports whether a handler ran. */
__attribute__((weak)) int __ring_alarm(void);

/* In nanoseconds: the time until the alarm is due, which is 0 only if none is set, and between repeats. */
struct alarm {
    long long value, interval;
};

struct alarm __get_alarm(void);
void __set_alarm(struct alarm setting);

#endif
