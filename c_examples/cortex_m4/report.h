/* Output for the examples, without printf, which would bring malloc with it. */
#ifndef REPORT_H
#define REPORT_H

#define SWT_BARE_METAL
#include "swallowtail.h"

/* Ends the program with the status's message, unless that is SWT_OK. */
void check(swt_status status);

/* Prints "name: value", with six decimals. */
void report(const char *name, float value);

#endif
