/* What WASI lacks links and fails cleanly, and temporary files work without a /tmp. */
#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#define SHOW(expression) printf("%s = %d\n", #expression, (int)(expression))

static void *start(void *argument)
{
    return argument;
}

int main(void)
{
    pthread_t thread;
    SHOW(system(NULL));
    SHOW(system("true") == -1 && errno == ENOSYS);
    SHOW(!popen("true", "r") && errno == ENOSYS);
    SHOW(fork() == -1 && errno == ENOSYS);
    SHOW(pthread_create(&thread, NULL, start, NULL) == ENOSYS);
    SHOW(!dlopen("library.so", RTLD_NOW) && dlerror() && !dlerror());

    char name[L_tmpnam], cwd[8];
    FILE *file = fopen(tmpnam(name), "wx");
    SHOW(file && !fclose(file) && !remove(name));
    puts(getcwd(cwd, sizeof cwd));
    return 0;
}
