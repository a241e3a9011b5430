#include "malloc/reserve.h"
#include <stdlib.h>

struct handler {
    void (*function)(void);
    struct handler *earlier;
};

static struct handler *exit_handlers, *quick_exit_handlers;

static int push(struct handler **stack, void (*function)(void))
{
    struct handler *handler = __reserve(sizeof *handler);
    if (!handler)
        return -1;
    *handler = (struct handler){function, *stack};
    *stack = handler;
    return 0;
}

/* A handler is popped before it runs, because it may register another. */
static void run(struct handler **stack)
{
    while (*stack) {
        struct handler *handler = *stack;
        *stack = handler->earlier;
        handler->function();
    }
}

int atexit(void (*function)(void))
{
    return push(&exit_handlers, function);
}

int at_quick_exit(void (*function)(void))
{
    return push(&quick_exit_handlers, function);
}

void __run_exit_handlers(void)
{
    run(&exit_handlers);
}

void quick_exit(int status)
{
    run(&quick_exit_handlers);
    _Exit(status);
}
