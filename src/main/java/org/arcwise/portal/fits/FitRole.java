package org.arcwise.portal.fits;

/** Why a fit exists. */
public enum FitRole {
    /** Someone asked for it. It never enters the history, whose points must be comparable. */
    REQUESTED,
    /** The VB fit that an upload queues. */
    AUTOMATIC,
    /** The MCMC fit of the same model, which follows it. */
    CHECK
}
