#include <dirent.h>
#include <sys/stat.h>

static const unsigned short modes[] = {
    [DT_BLK] = S_IFBLK,   [DT_CHR] = S_IFCHR,  [DT_DIR] = S_IFDIR, [DT_REG] = S_IFREG,
    [DT_SOCK] = S_IFSOCK, [DT_FIFO] = S_IFIFO, [DT_LNK] = S_IFLNK,
};

int __wasilibc_dttoif(int type)
{
    return (unsigned)type <= DT_LNK ? modes[type] : 0;
}

int __wasilibc_iftodt(int mode)
{
    int type = DT_LNK;
    while (type != DT_UNKNOWN && modes[type] != (mode & S_IFMT))
        type--;
    return type;
}
