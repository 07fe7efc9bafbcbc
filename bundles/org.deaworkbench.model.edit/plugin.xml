<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
    <factory uri="urn:dea-workbench:study:1" class="org.deaworkbench.model.study.provider.StudyItemProviderAdapterFactory"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider org.eclipse.emf.edit.provider.IStructuredItemContentProvider org.eclipse.emf.edit.provider.ITreeItemContentProvider org.eclipse.emf.edit.provider.IItemLabelProvider org.eclipse.emf.edit.provider.IItemPropertySource"/>
  </extension>
</plugin>
