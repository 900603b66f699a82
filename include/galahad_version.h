/* The version of GALAHAD whose interface this library has. */

#ifndef GALAHAD_VERSION_H
#define GALAHAD_VERSION_H

#include "galahad_precision.h"

#ifdef __cplusplus
extern "C" {
#endif

void version_galahad(ipc_ *major, ipc_ *minor, ipc_ *patch);

#ifdef __cplusplus
}
#endif

#endif
