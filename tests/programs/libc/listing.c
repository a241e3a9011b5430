/* A long listing while its entries are removed, and flags of a file that has lost its name. */
#include <dirent.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

int main(void)
{
    enum { FILES = 300 };
    char name[256];
    mkdir("full", 0777);
    for (int i = 0; i < FILES; i++) {
        sprintf(name, "full/%*d", 1 + i % 200, i);
        close(creat(name, 0666));
    }
    DIR *dir = opendir("full");
    for (int i = 0; i < FILES / 2; i++)
        readdir(dir);
    long middle = telldir(dir);
    strcpy(name, readdir(dir)->d_name);
    seekdir(dir, middle);
    printf("%d\n", !strcmp(name, readdir(dir)->d_name));

    int removed = 0;
    rewinddir(dir);
    for (struct dirent *entry; (entry = readdir(dir));)
        removed += !unlinkat(dirfd(dir), entry->d_name, 0);
    printf("%d %d\n", removed, rmdir("full"));
    closedir(dir);

    char text[8] = "";
    int fd = open("gone", O_RDWR | O_CREAT, 0666);
    unlink("gone");
    pwrite(fd, "one", 3, 0);
    printf("%d", fcntl(fd, F_SETFL, O_APPEND));
    write(fd, "two", 3);
    pread(fd, text, 7, 0);
    printf(" %s\n", text);
    return 0;
}
