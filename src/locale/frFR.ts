import { createFormat } from './format.js';
import { toLocalization } from './localization.js';

const { number, plural } = createFormat('fr-FR');

/** French, model-translated. */
export const frFR = toLocalization({
  queryTooShort: (min) =>
    plural(min, {
      one: 'Saisissez au moins # caractère',
      other: 'Saisissez au moins # caractères',
    }),
  queryTooLong: (max) =>
    `Texte trop long pour la recherche. Utilisez au plus ${number(max)} caractères.`,
  tooManyMatches: (listed, total) =>
    `${number(listed)} sur ${number(total)} affichés. Saisissez d’autres lettres pour affiner la liste.`,
  nearMatches: 'Aucun résultat exact. Ceux-ci sont proches.',
  groupCount: number,
  loadFailed: 'Impossible de charger les options.',
  retry: 'Réessayer',
  loadMore: 'Charger plus',
  loadedCount: (loaded, total) => `${number(loaded)} sur ${number(total)}`,
  createOption: (text) => `Ajouter «\u00a0${text}\u00a0»`,
  creating: (text) => `Ajout de «\u00a0${text}\u00a0»…`,
  createFailed: (texts) => `Impossible d’ajouter «\u00a0${texts}\u00a0».`,
  addNew: 'Ajouter une option…',
  addNewFailed: 'Impossible d’ajouter l’option.',
  moreRefused: (count) => `Et ${number(count)} de plus.`,
  unknownText: (texts) => `Aucune option ne s’appelle «\u00a0${texts}\u00a0».`,
  ambiguousText: (texts) =>
    `Plusieurs options s’appellent «\u00a0${texts}\u00a0». Choisissez-en une dans la liste.`,
  disabledText: (texts) => `«\u00a0${texts}\u00a0» n’est pas disponible.`,
  pasteTooLarge: (items, length) =>
    `Rien n’a été collé\u00a0: la limite est de ${number(items)} éléments et ${number(length)} caractères.`,
  maxSelected: (max) =>
    plural(max, {
      one: 'Vous ne pouvez sélectionner que # option.',
      other: 'Vous pouvez sélectionner jusqu’à # options.',
    }),
  moreTags: (count) => `+${number(count)}`,
  selectAll: 'Tout sélectionner',
  selectAllLoaded: 'Sélectionner toutes les options chargées',
  required: 'Ce champ est obligatoire.',
  stillCreating: 'Attendez l’ajout de la nouvelle option, puis envoyez de nouveau.',
  search: 'Rechercher',
  done: 'Terminé',
  announceResults: (count) => plural(count, { one: '# résultat', other: '# résultats' }),
  announceMore: (count) =>
    plural(count, {
      one: '# résultat supplémentaire chargé',
      other: '# résultats supplémentaires chargés',
    }),
  announceLoading: 'Chargement des résultats',
  announceFailure: 'Échec du chargement',
  announceAdded: (labels) => `Ajout\u00a0: ${labels}`,
  announceRemoved: (labels) => `Retrait\u00a0: ${labels}`,
  announceCreated: (labels) => `Création\u00a0: ${labels}`,
  announceSelection: (labels) => `Sélection\u00a0: ${labels}`,
  valueCount: (count) => plural(count, { one: '# valeur', other: '# valeurs' }),
});
