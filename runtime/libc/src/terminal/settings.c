#include "wasi/import.h"
#include <errno.h>
#include <termios.h>

static int set_speed(speed_t *field, speed_t speed)
{
    if (speed > B38400 && (speed < B57600 || speed > B921600))
        return posix_result(EINVAL);
    *field = speed;
    return 0;
}

speed_t cfgetispeed(const struct termios *t)
{
    return t->c_ispeed;
}

speed_t cfgetospeed(const struct termios *t)
{
    return t->c_ospeed;
}

int cfsetispeed(struct termios *t, speed_t speed)
{
    return set_speed(&t->c_ispeed, speed);
}

int cfsetospeed(struct termios *t, speed_t speed)
{
    return set_speed(&t->c_ospeed, speed);
}

int cfsetspeed(struct termios *t, speed_t speed)
{
    return set_speed(&t->c_ispeed, speed) | set_speed(&t->c_ospeed, speed);
}

void cfmakeraw(struct termios *t)
{
    t->c_iflag &= ~(BRKINT | ICRNL | IGNBRK | IGNCR | INLCR | ISTRIP | IXON | PARMRK);
    t->c_oflag &= ~OPOST;
    t->c_cflag = (t->c_cflag & ~(CSIZE | PARENB)) | CS8;
    t->c_lflag &= ~(ECHO | ECHONL | ICANON | IEXTEN | ISIG);
    t->c_cc[VMIN] = 1;
    t->c_cc[VTIME] = 0;
}
