/* Locks, keys and atomics, as one thread sees them. */
#include <errno.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <threads.h>

#define SHOW(expression) printf("%s = %d\n", #expression, (int)(expression))

static void announce(void)
{
    puts("once");
}

static void destroy(void *value)
{
    printf("destroying %s\n", (char *)value);
}

int main(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, announce);
    pthread_once(&once, announce);
    pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER;
    SHOW(pthread_mutex_lock(&mutex));
    SHOW(pthread_mutex_trylock(&mutex) == EBUSY);
    SHOW(pthread_mutex_unlock(&mutex));

    mtx_t recursive;
    mtx_init(&recursive, mtx_plain | mtx_recursive);
    SHOW(mtx_lock(&recursive) == thrd_success && mtx_trylock(&recursive) == thrd_success);

    atomic_int counter = 5;
    atomic_flag flag = ATOMIC_FLAG_INIT;
    int expected = 5;
    SHOW(atomic_fetch_add(&counter, 2));
    SHOW(atomic_compare_exchange_strong(&counter, &expected, 0));
    SHOW(expected);
    SHOW(atomic_flag_test_and_set(&flag));
    SHOW(atomic_flag_test_and_set(&flag));
    (atomic_flag_clear)(&flag);
    SHOW((atomic_flag_test_and_set)(&flag));
    SHOW((atomic_flag_test_and_set_explicit)(&flag, memory_order_acquire));
    (atomic_flag_clear_explicit)(&flag, memory_order_release);
    SHOW(atomic_flag_test_and_set(&flag));

    tss_t key;
    tss_create(&key, destroy);
    tss_set(key, "the value");
    puts(tss_get(key));
    thrd_exit(0);
}
