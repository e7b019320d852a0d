// By locale, for 1, 2, 5, 11 and 21: the wait line for so many minutes, and `field_max_length` for
// so many characters. These forms are model-written.
export const GRAMMAR = {
  ar: {
    minutes: [
      'يُرجى إعادة المحاولة بعد دقيقة واحدة.',
      'يُرجى إعادة المحاولة بعد دقيقتين.',
      'يُرجى إعادة المحاولة بعد 5 دقائق.',
      'يُرجى إعادة المحاولة بعد 11 دقيقة.',
      'يُرجى إعادة المحاولة بعد 21 دقيقة.',
    ],
    characters: [
      'يُرجى إدخال حرف واحد على الأكثر.',
      'يُرجى إدخال حرفين على الأكثر.',
      'يُرجى إدخال 5 أحرف على الأكثر.',
      'يُرجى إدخال 11 حرفًا على الأكثر.',
      'يُرجى إدخال 21 حرفًا على الأكثر.',
    ],
  },
  he: {
    minutes: [
      'יש לנסות שוב בעוד דקה.',
      'יש לנסות שוב בעוד שתי דקות.',
      'יש לנסות שוב בעוד 5 דקות.',
      'יש לנסות שוב בעוד 11 דקות.',
      'יש לנסות שוב בעוד 21 דקות.',
    ],
    characters: [
      'יש להזין תו אחד לכל היותר.',
      'יש להזין שני תווים לכל היותר.',
      'יש להזין 5 תווים לכל היותר.',
      'יש להזין 11 תווים לכל היותר.',
      'יש להזין 21 תווים לכל היותר.',
    ],
  },
  hi: {
    minutes: [
      '1 मिनट बाद फिर से कोशिश करें।',
      '2 मिनट बाद फिर से कोशिश करें।',
      '5 मिनट बाद फिर से कोशिश करें।',
      '11 मिनट बाद फिर से कोशिश करें।',
      '21 मिनट बाद फिर से कोशिश करें।',
    ],
    characters: [
      'ज़्यादा से ज़्यादा 1 वर्ण डालें।',
      'ज़्यादा से ज़्यादा 2 वर्ण डालें।',
      'ज़्यादा से ज़्यादा 5 वर्ण डालें।',
      'ज़्यादा से ज़्यादा 11 वर्ण डालें।',
      'ज़्यादा से ज़्यादा 21 वर्ण डालें।',
    ],
  },
  id: {
    minutes: [
      'Coba lagi dalam 1 menit.',
      'Coba lagi dalam 2 menit.',
      'Coba lagi dalam 5 menit.',
      'Coba lagi dalam 11 menit.',
      'Coba lagi dalam 21 menit.',
    ],
    characters: [
      'Gunakan maksimal 1 karakter.',
      'Gunakan maksimal 2 karakter.',
      'Gunakan maksimal 5 karakter.',
      'Gunakan maksimal 11 karakter.',
      'Gunakan maksimal 21 karakter.',
    ],
  },
  ko: {
    minutes: [
      '1분 후에 다시 시도해 주세요.',
      '2분 후에 다시 시도해 주세요.',
      '5분 후에 다시 시도해 주세요.',
      '11분 후에 다시 시도해 주세요.',
      '21분 후에 다시 시도해 주세요.',
    ],
    characters: [
      '1자 이하로 입력해 주세요.',
      '2자 이하로 입력해 주세요.',
      '5자 이하로 입력해 주세요.',
      '11자 이하로 입력해 주세요.',
      '21자 이하로 입력해 주세요.',
    ],
  },
  'zh-Hant': {
    minutes: [
      '請在 1 分鐘後再試一次。',
      '請在 2 分鐘後再試一次。',
      '請在 5 分鐘後再試一次。',
      '請在 11 分鐘後再試一次。',
      '請在 21 分鐘後再試一次。',
    ],
    characters: [
      '請勿超過 1 個字元。',
      '請勿超過 2 個字元。',
      '請勿超過 5 個字元。',
      '請勿超過 11 個字元。',
      '請勿超過 21 個字元。',
    ],
  },
  tr: {
    minutes: [
      '1 dakika sonra tekrar deneyin.',
      '2 dakika sonra tekrar deneyin.',
      '5 dakika sonra tekrar deneyin.',
      '11 dakika sonra tekrar deneyin.',
      '21 dakika sonra tekrar deneyin.',
    ],
    characters: [
      'En fazla 1 karakter kullanın.',
      'En fazla 2 karakter kullanın.',
      'En fazla 5 karakter kullanın.',
      'En fazla 11 karakter kullanın.',
      'En fazla 21 karakter kullanın.',
    ],
  },
  el: {
    minutes: [
      'Δοκιμάστε ξανά σε 1 λεπτό.',
      'Δοκιμάστε ξανά σε 2 λεπτά.',
      'Δοκιμάστε ξανά σε 5 λεπτά.',
      'Δοκιμάστε ξανά σε 11 λεπτά.',
      'Δοκιμάστε ξανά σε 21 λεπτά.',
    ],
    characters: [
      'Χρησιμοποιήστε έως 1 χαρακτήρα.',
      'Χρησιμοποιήστε έως 2 χαρακτήρες.',
      'Χρησιμοποιήστε έως 5 χαρακτήρες.',
      'Χρησιμοποιήστε έως 11 χαρακτήρες.',
      'Χρησιμοποιήστε έως 21 χαρακτήρες.',
    ],
  },
  fi: {
    minutes: [
      'Yritä uudelleen 1 minuutin kuluttua.',
      'Yritä uudelleen 2 minuutin kuluttua.',
      'Yritä uudelleen 5 minuutin kuluttua.',
      'Yritä uudelleen 11 minuutin kuluttua.',
      'Yritä uudelleen 21 minuutin kuluttua.',
    ],
    characters: [
      'Kirjoita enintään 1 merkki.',
      'Kirjoita enintään 2 merkkiä.',
      'Kirjoita enintään 5 merkkiä.',
      'Kirjoita enintään 11 merkkiä.',
      'Kirjoita enintään 21 merkkiä.',
    ],
  },
  et: {
    minutes: [
      'Proovi 1 minuti pärast uuesti.',
      'Proovi 2 minuti pärast uuesti.',
      'Proovi 5 minuti pärast uuesti.',
      'Proovi 11 minuti pärast uuesti.',
      'Proovi 21 minuti pärast uuesti.',
    ],
    characters: [
      'Sisesta kuni 1 märk.',
      'Sisesta kuni 2 märki.',
      'Sisesta kuni 5 märki.',
      'Sisesta kuni 11 märki.',
      'Sisesta kuni 21 märki.',
    ],
  },
};
