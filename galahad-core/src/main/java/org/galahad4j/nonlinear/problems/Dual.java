package org.galahad4j.nonlinear.problems;

/**
 * A number v + a A + b B + c C + ab AB + ac AC + bc BC + abc ABC, where the squares of A, B and C vanish. A function
 * evaluated on such numbers carries its exact derivatives along the three directions, up to the mixed third.
 */
record Dual(double v, double a, double b, double c, double ab, double ac, double bc, double abc) {
    static Dual variable(double value, double a, double b, double c) {
        return new Dual(value, a, b, c, 0, 0, 0, 0);
    }

    static Dual constant(double value) {
        return variable(value, 0, 0, 0);
    }

    Dual plus(double t) {
        return new Dual(v + t, a, b, c, ab, ac, bc, abc);
    }

    Dual minus(double t) {
        return plus(-t);
    }

    Dual plus(Dual o) {
        return plus(1, o);
    }

    Dual minus(Dual o) {
        return plus(-1, o);
    }

    /** This plus t times o. */
    Dual plus(double t, Dual o) {
        return new Dual(
                v + t * o.v,
                a + t * o.a,
                b + t * o.b,
                c + t * o.c,
                ab + t * o.ab,
                ac + t * o.ac,
                bc + t * o.bc,
                abc + t * o.abc);
    }

    Dual times(double t) {
        return new Dual(t * v, t * a, t * b, t * c, t * ab, t * ac, t * bc, t * abc);
    }

    Dual times(Dual o) {
        return new Dual(
                v * o.v,
                a * o.v + v * o.a,
                b * o.v + v * o.b,
                c * o.v + v * o.c,
                ab * o.v + a * o.b + b * o.a + v * o.ab,
                ac * o.v + a * o.c + c * o.a + v * o.ac,
                bc * o.v + b * o.c + c * o.b + v * o.bc,
                abc * o.v + ab * o.c + ac * o.b + bc * o.a + a * o.bc + b * o.ac + c * o.ab + v * o.abc);
    }

    Dual over(Dual o) {
        double r = 1 / o.v;
        return times(o.chain(r, -r * r, 2 * r * r * r, -6 * r * r * r * r));
    }

    Dual square() {
        return times(this);
    }

    Dual cube() {
        return times(square());
    }

    Dual sqrt() {
        double root = Math.sqrt(v);
        return chain(root, 0.5 / root, -0.25 / (root * v), 0.375 / (root * v * v));
    }

    Dual abs() {
        return v < 0 ? times(-1) : this;
    }

    // StrictMath makes evaluation counts the same on every machine.

    Dual exp() {
        double e = StrictMath.exp(v);
        return chain(e, e, e, e);
    }

    Dual log() {
        return chain(StrictMath.log(v), 1 / v, -1 / (v * v), 2 / (v * v * v));
    }

    Dual sin() {
        double sin = StrictMath.sin(v);
        double cos = StrictMath.cos(v);
        return chain(sin, cos, -sin, -cos);
    }

    Dual cos() {
        double sin = StrictMath.sin(v);
        double cos = StrictMath.cos(v);
        return chain(cos, -sin, -cos, sin);
    }

    Dual atan() {
        double r = 1 / (1 + v * v);
        return chain(StrictMath.atan(v), r, -2 * v * r * r, (6 * v * v - 2) * r * r * r);
    }

    /** A function of this number, given its value and first three derivatives at v. */
    private Dual chain(double f, double f1, double f2, double f3) {
        return new Dual(
                f,
                f1 * a,
                f1 * b,
                f1 * c,
                f1 * ab + f2 * a * b,
                f1 * ac + f2 * a * c,
                f1 * bc + f2 * b * c,
                f1 * abc + f2 * (ab * c + ac * b + bc * a) + f3 * a * b * c);
    }
}
