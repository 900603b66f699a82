/* The real and integer types of the interface. */

#ifndef GALAHAD_PRECISION_H
#define GALAHAD_PRECISION_H

#include <inttypes.h>
#include <stdbool.h>
#include <stdint.h>

#if defined(REAL_32) || defined(REAL_128) || defined(INTEGER_64)
#error "this library has double precision and 32-bit indices only"
#endif

typedef float real_sp_;
typedef double real_wp_;
typedef double rpc_;
typedef int32_t ipc_;
typedef uint32_t uipc_;
typedef int64_t longc_;

/* The printf conversion of an ipc_. */
#define d_ipc_ "d"

#endif
