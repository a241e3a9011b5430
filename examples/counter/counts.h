#ifndef EXAMPLES_COUNTER_COUNTS_H
#define EXAMPLES_COUNTER_COUNTS_H

// How often the function of this name has been called.
long calls_of(const char *name);

#endif
