/* Functions that a caller supplies. Each returns 0, or another value if it cannot evaluate at x. */

#ifndef GALAHAD_CALLBACKS_H
#define GALAHAD_CALLBACKS_H

#include "galahad_precision.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Sets *f to the objective at x. */
typedef ipc_ galahad_f(ipc_ n, const rpc_ *x, rpc_ *f, const void *userdata);

/* Sets g to the gradient at x. */
typedef ipc_ galahad_g(ipc_ n, const rpc_ *x, rpc_ *g, const void *userdata);

/* Sets h to the lower triangle of the Hessian at x, in the order given at import. */
typedef ipc_ galahad_h(ipc_ n, ipc_ ne, const rpc_ *x, rpc_ *h, const void *userdata);

/* Sets u to the preconditioner at x times v. */
typedef ipc_ galahad_prec(ipc_ n, const rpc_ *x, rpc_ *u, const rpc_ *v, const void *userdata);

/* Adds to u the Hessian at x times v; got_h says that x is that of the previous call. */
typedef ipc_ galahad_hprod(ipc_ n, const rpc_ *x, rpc_ *u, const rpc_ *v, bool got_h,
                           const void *userdata);

/* Sets *f, *g and, if it is available, *h to the value and two derivatives at x. */
typedef ipc_ galahad_fgh(rpc_ x, rpc_ *f, rpc_ *g, rpc_ *h, const void *userdata);

#ifdef __cplusplus
}
#endif

#endif
