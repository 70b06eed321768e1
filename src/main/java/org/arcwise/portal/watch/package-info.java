/**
 * Uploads the files that appear in a stack's watched folder, each once. The folder is polled and only ever read:
 * {@code FolderScan} finds what has come to rest, and {@code Intake} hands it to the ordinary upload.
 */
package org.arcwise.portal.watch;
