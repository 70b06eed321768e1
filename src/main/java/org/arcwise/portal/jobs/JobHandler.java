package org.arcwise.portal.jobs;

/**
 * Background work of one kind; implementations are beans. A job runs again after its worker died or it threw, so
 * running it twice must do no harm. It starts outside any transaction.
 */
public interface JobHandler {
    String kind();

    void run(long id);
}
