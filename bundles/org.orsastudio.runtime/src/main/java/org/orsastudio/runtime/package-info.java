/** What the front ends share: the installation with its plug-ins, and the run of a study into a folder. */
package org.orsastudio.runtime;
