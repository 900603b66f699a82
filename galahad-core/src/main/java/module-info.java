/** The GALAHAD optimization packages in pure Java. Run with {@code --add-modules jdk.incubator.vector} for speed. */
@SuppressWarnings("module") // the module of the published methods is compiled after this one
module org.galahad4j {
    requires arpack.combined.all;
    requires static jdk.incubator.vector;
    requires static transitive org.jspecify;

    exports org.galahad4j.foundation;
    exports org.galahad4j.matrix;
    exports org.galahad4j.matrix.io;
    exports org.galahad4j.linear.bsc;
    exports org.galahad4j.linear.fdc;
    exports org.galahad4j.linear.ir;
    exports org.galahad4j.linear.sbls;
    exports org.galahad4j.linear.sls;
    exports org.galahad4j.linear.uls;
    exports org.galahad4j.precondition.icfs;
    exports org.galahad4j.precondition.miqr;
    exports org.galahad4j.precondition.psls;
    exports org.galahad4j.subproblem.dps;
    exports org.galahad4j.subproblem.eqp;
    exports org.galahad4j.subproblem.extended;
    exports org.galahad4j.subproblem.factorized;
    exports org.galahad4j.subproblem.glrt;
    exports org.galahad4j.subproblem.gltr;
    exports org.galahad4j.subproblem.iterative;
    exports org.galahad4j.subproblem.l2rt;
    exports org.galahad4j.subproblem.lsrt;
    exports org.galahad4j.subproblem.lstr;
    exports org.galahad4j.subproblem.nrek;
    exports org.galahad4j.subproblem.rqs;
    exports org.galahad4j.subproblem.trek;
    exports org.galahad4j.subproblem.trs;
    exports org.galahad4j.nonlinear;
    exports org.galahad4j.nonlinear.arc;
    exports org.galahad4j.nonlinear.cat;
    exports org.galahad4j.nonlinear.problems;
    exports org.galahad4j.nonlinear.secant;
    exports org.galahad4j.nonlinear.tru;
    exports org.galahad4j.nonlinear.ugo;
    exports org.galahad4j.foundation.support to
            org.galahad4j.methods;
    exports org.galahad4j.kernel to
            org.galahad4j.methods;
    exports org.galahad4j.nonlinear.loop to
            org.galahad4j.methods;
    exports org.galahad4j.nonlinear.quadratic to
            org.galahad4j.methods;
    exports org.galahad4j.nonlinear.support to
            org.galahad4j.methods;
    exports org.galahad4j.subproblem.secular to
            org.galahad4j.methods;
}
