/** Finds, starts and migrates the database that the command works on. */
@NullMarked
package yure.app.database;

import org.jspecify.annotations.NullMarked;
