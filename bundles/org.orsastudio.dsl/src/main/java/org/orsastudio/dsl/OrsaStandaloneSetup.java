package org.orsastudio.dsl;

import com.google.inject.Injector;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.emf.ecore.EPackage;
import org.orsastudio.model.study.StudyPackage;

/** Starts the language outside an IDE. */
public class OrsaStandaloneSetup extends OrsaStandaloneSetupGenerated {

  @Override
  public Injector createInjectorAndDoEMFRegistration() {
    // Left unconfigured, log4j complains on standard error at the parser's first debug message.
    if (!Logger.getRootLogger().getAllAppenders().hasMoreElements()) {
      Logger.getRootLogger().setLevel(Level.OFF);
    }
    // The grammar imports the metamodels, so nothing else registers them. Initialising one initialises them all.
    EPackage.Registry.INSTANCE.put(StudyPackage.eNS_URI, StudyPackage.eINSTANCE);
    return super.createInjectorAndDoEMFRegistration();
  }
}
