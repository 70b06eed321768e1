/** All that knows Quarkus, a folder for each feature, and the commands that start it. */
package org.arcwise.portal;
