
## Reports
report-title = Rapports
field-by = Regrouper par
report-by-month = Mois
report-by-country = Pays
report-by-rep = Commercial
report-applications = Demandes
report-approved = Approuvées
report-rejected = Refusées
report-approval-rate = Taux d’approbation
report-approval-percent = Taux d’approbation, en pourcentage
report-time-to-decision = Délai de décision
report-hours-to-decision = Délai de décision, en heures
report-activated = Comptes activés
report-no-country = Sans adresse
report-method = Une demande compte à partir du jour où le demandeur l’a confirmée. Le taux d’approbation exclut celles qui sont encore en attente. Le délai de décision est la médiane pour les demandes sur lesquelles votre personnel a statué. Un compte est activé lorsqu’un de ses membres ouvre pour la première fois les pages de l’entreprise. Les demandes supprimées, ou effacées avec leur demandeur, ne comptent plus.
problem-report-range = Le premier jour ne doit ni suivre le dernier, ni le précéder de plus de { $years } ans.
